package dev.validr.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;

/** The built-in formats. Each plain factory is the setting that a web form wants, and its error code is its name in snake case. None touches the network.
 *
 * <p>Write {@code Formats.email()} in full: a record's own {@code email()} hides a static import. */
public final class Formats {
    private Formats() {}

    /** An address in a form that the public internet delivers: no quotes or comments, and a domain of two labels or more. */
    public static EmailFormat email() {
        return EmailFormat.DEFAULT;
    }

    /** An absolute http, https or ftp URL with a host. Hosts and paths may be international. */
    public static UrlFormat url() {
        return UrlFormat.ANY;
    }

    /** As {@link #url}, but only http and https. */
    public static UrlFormat httpUrl() {
        return UrlFormat.HTTP;
    }

    /** Any RFC 3986 URI with a scheme, {@code javascript:} too: for a link, use {@link #httpUrl}. */
    public static UriFormat uri() {
        return UriFormat.DEFAULT;
    }

    /** A name of two labels or more, which may be international. */
    public static HostFormat domain() {
        return HostFormat.DOMAIN;
    }

    /** A domain or an IP address. */
    public static HostFormat host() {
        return HostFormat.HOST;
    }

    /** An IPv4 or IPv6 address, with no leading zeros, zone or prefix. */
    public static IpFormat ip() {
        return IpFormat.ANY;
    }

    /** An IPv4 address; fails with {@code ip_v4}. */
    public static IpFormat ipv4() {
        return IpFormat.V4;
    }

    /** An IPv6 address; fails with {@code ip_v6}. */
    public static IpFormat ipv6() {
        return IpFormat.V6;
    }

    /** A valid number in international form, with no letters or extension. */
    public static PhoneFormat phone() {
        return PhoneFormat.DEFAULT;
    }

    /** 8-4-4-4-12 hexadecimal digits, in any case and of any version. */
    public static HexIdFormat<UUID> uuid() {
        return HexIdFormat.UUIDS;
    }

    /** Six bytes, separated by colons or by hyphens. */
    public static HexIdFormat<byte[]> macAddress() {
        return HexIdFormat.MAC_ADDRESSES;
    }

    /** Base32 in upper case, padded by default. */
    public static BytesFormat base32() {
        return BytesFormat.BASE32;
    }

    /** Base64, padded by default. */
    public static BytesFormat base64() {
        return BytesFormat.BASE64;
    }

    /** Base64 in the alphabet for URLs, padded or not; fails with {@code base64_url}. */
    public static BytesFormat base64Url() {
        return BytesFormat.BASE64_URL;
    }

    /** An even number of hexadecimal digits, in any case. */
    public static BytesFormat hex() {
        return BytesFormat.HEX;
    }

    /** A version by Semantic Versioning 2.0.0. */
    public static Format<Version> semver() {
        return Version.FORMAT;
    }

    /** A range of versions as npm or Cargo writes it. Empty text is npm's range of all versions. */
    public static Format<String> semverRange() {
        return VersionRanges.FORMAT;
    }

    /** One of true/false, t/f, yes/no, y/n, on/off and 1/0, in any case. */
    public static Format<Boolean> bool() {
        return Codes.Booleans.FORMAT;
    }

    /** ASCII digits, perhaps with a sign. */
    public static CountFormat<BigInteger> integer() {
        return CountFormat.INTEGER;
    }

    /** An ASCII decimal number, perhaps with a sign and an exponent. */
    public static RealFormat number() {
        return RealFormat.DEFAULT;
    }

    /** A count of bytes, in any case: {@code 1KB} is 1000 and {@code 1 KiB} is 1024. */
    public static CountFormat<Long> byteSize() {
        return CountFormat.BYTES;
    }

    /** A count of bits: {@code 1Kb} and {@code 1 kbit} are 1000, and {@code 1KB} is 8000. */
    public static CountFormat<Long> bitSize() {
        return CountFormat.BITS;
    }

    /** One line, with no control character. */
    public static TextFormat line() {
        return TextFormat.LINE;
    }

    /** Text with no control character but line breaks and tabs. */
    public static TextFormat text() {
        return TextFormat.TEXT;
    }

    /** A person's name in any script: letters, marks, spaces and the punctuation that names have, but no digits or emoji. */
    public static Format<String> personName() {
        return PersonNames.FORMAT;
    }

    /** One JSON value by RFC 8259. Throws {@code IllegalStateException} if there is no Jackson on the class path. */
    public static Format<String> json() {
        return JsonTexts.format();
    }

    /** A card number of a major brand with the right check digit; parses to its digits. */
    public static Format<String> creditCard() {
        return CheckedNumbers.CREDIT_CARD;
    }

    /** An IBAN of its country's form with the right check digits; parses to its compact form in upper case. */
    public static Format<String> iban() {
        return CheckedNumbers.IBAN;
    }

    /** An ISBN-10 or ISBN-13; parses to its compact form. */
    public static Format<String> isbn() {
        return CheckedNumbers.ISBN;
    }

    /** An ISO 3166 code of two upper-case letters. */
    public static Format<Locale> countryCode() {
        return country();
    }

    /** As {@link #countryCode}, and with its code, but with options for three letters and for Kosovo. */
    public static CountryFormat country() {
        return CountryFormat.DEFAULT;
    }

    /** An ISO 4217 code in upper case. */
    public static Format<Currency> currencyCode() {
        return Codes.Currencies.FORMAT;
    }

    /** A BCP 47 tag, such as {@code pt-BR}. */
    public static Format<Locale> languageTag() {
        return Codes.Locales.LANGUAGE;
    }

    /** A name from the time zone database, such as {@code Europe/Zagreb}. */
    public static Format<ZoneId> timeZone() {
        return Codes.Zones.FORMAT;
    }

    /** 26 characters of Crockford's Base32, in any case; parses to upper case. */
    public static Format<String> ulid() {
        return Notations.ULID;
    }

    /** Lower-case ASCII letters and digits, joined by single hyphens. */
    public static Format<String> slug() {
        return Notations.SLUG;
    }

    /** An IPv4 or IPv6 address with the length of its prefix, such as {@code 192.0.2.0/24}; parses to its canonical text. */
    public static Format<String> cidr() {
        return Notations.CIDR;
    }

    /** A bank's code of 8 or 11 characters with a known country; parses to its compact form in upper case. */
    public static Format<String> bic() {
        return CheckedNumbers.BIC;
    }

    /** A security's number with its check digit; parses to its compact form in upper case. */
    public static Format<String> isin() {
        return CheckedNumbers.ISIN;
    }

    /** An EAN-8 or EAN-13 with its check digit; parses to its digits. */
    public static Format<String> ean() {
        return CheckedNumbers.EAN;
    }

    /** Two digits or more, of which the last is Luhn's check digit; parses to its digits. */
    public static Format<String> luhn() {
        return CheckedNumbers.LUHN;
    }

    /** A media type such as {@code text/html}, perhaps with parameters, and with no wildcard. */
    public static Format<String> mimeType() {
        return Notations.MIME_TYPE;
    }

    /** A number sign and 3, 4, 6 or 8 hexadecimal digits, as in CSS; parses to lower case. */
    public static Format<String> hexColor() {
        return Notations.HEX_COLOR;
    }

    /** A day that exists, as {@code 2027-01-31}. */
    public static Format<LocalDate> isoDate() {
        return Notations.DATE;
    }

    /** A moment by RFC 3339, with seconds and an offset, as {@code 2027-01-31T09:30:00Z}. */
    public static Format<OffsetDateTime> isoDateTime() {
        return Notations.DATE_TIME;
    }

    /** The three parts of a signed JSON Web Token. It checks the form alone: neither the signature nor the claims. */
    public static Format<String> jwt() {
        return Notations.JWT;
    }

    /** Only the characters up to U+007F. */
    public static Format<String> ascii() {
        return Notations.ASCII;
    }

    /** A new password of 15 to 256 code points, of any kind. */
    public static PasswordFormat password() {
        return PasswordFormat.DEFAULT;
    }

    /** Decimal degrees from -90 to 90 in text. For a number, use {@code Checks.latitude()}. */
    public static Format<BigDecimal> latitude() {
        return Notations.LATITUDE;
    }

    /** Decimal degrees from -180 to 180 in text. For a number, use {@code Checks.longitude()}. */
    public static Format<BigDecimal> longitude() {
        return Notations.LONGITUDE;
    }
}
