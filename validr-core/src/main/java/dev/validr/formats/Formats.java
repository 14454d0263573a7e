package dev.validr.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;

/**
 * Static factories for the built-in text formats. The defaults suit a typical web form. The error code is the method's
 * name in snake case, unless the method documents another. No format accesses the network.
 *
 * <p>Write {@code Formats.email()} with the class name, because a record's own {@code email()} accessor hides a static
 * import.
 */
public final class Formats {
    private Formats() {}

    /**
     * An email address in a form that is deliverable on the public internet: no quotes or comments, and a domain with
     * at least two labels, such as {@code example.com}.
     */
    public static EmailFormat email() {
        return EmailFormat.DEFAULT;
    }

    /** An absolute http, https or ftp URL with a host. The host and the path may contain non-ASCII characters. */
    public static UrlFormat url() {
        return UrlFormat.ANY;
    }

    /** Like {@link #url}, but accepts only http and https. */
    public static UrlFormat httpUrl() {
        return UrlFormat.HTTP;
    }

    /** Any RFC 3986 URI with a scheme, including {@code javascript:}. For links, use {@link #httpUrl}. */
    public static UriFormat uri() {
        return UriFormat.DEFAULT;
    }

    /** A domain name with at least two labels, such as {@code example.com}. It may be internationalized. */
    public static HostFormat domain() {
        return HostFormat.DOMAIN;
    }

    /** A domain name or an IP address. */
    public static HostFormat host() {
        return HostFormat.HOST;
    }

    /** An IPv4 or IPv6 address, without leading zeros, a zone or a prefix length. */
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

    /** A valid phone number in international format, without letters or an extension. */
    public static PhoneFormat phone() {
        return PhoneFormat.DEFAULT;
    }

    /** A UUID of any version, as 8-4-4-4-12 hexadecimal digits in upper or lower case. */
    public static HexIdFormat<UUID> uuid() {
        return HexIdFormat.UUIDS;
    }

    /** A MAC address of six bytes, separated by colons or by hyphens. */
    public static HexIdFormat<byte[]> macAddress() {
        return HexIdFormat.MAC_ADDRESSES;
    }

    /** Upper-case Base32. Padding is required by default. */
    public static BytesFormat base32() {
        return BytesFormat.BASE32;
    }

    /** Base64. Padding is required by default. */
    public static BytesFormat base64() {
        return BytesFormat.BASE64;
    }

    /** URL-safe Base64, with or without padding; fails with {@code base64_url}. */
    public static BytesFormat base64Url() {
        return BytesFormat.BASE64_URL;
    }

    /** An even number of hexadecimal digits, in upper or lower case. */
    public static BytesFormat hex() {
        return BytesFormat.HEX;
    }

    /** A version as defined by Semantic Versioning 2.0.0. */
    public static Format<Version> semver() {
        return Version.FORMAT;
    }

    /** A version range in npm or Cargo syntax. Empty text is valid, because npm reads it as "any version". */
    public static Format<String> semverRange() {
        return VersionRanges.FORMAT;
    }

    /** One of true/false, t/f, yes/no, y/n, on/off and 1/0, ignoring case. */
    public static Format<Boolean> bool() {
        return Codes.Booleans.FORMAT;
    }

    /** An integer in ASCII digits, with an optional sign. */
    public static CountFormat<BigInteger> integer() {
        return CountFormat.INTEGER;
    }

    /** A decimal number in ASCII digits, with an optional sign and exponent. */
    public static RealFormat number() {
        return RealFormat.DEFAULT;
    }

    /** A size that parses to a number of bytes, ignoring case: {@code 1KB} is 1000 and {@code 1 KiB} is 1024. */
    public static CountFormat<Long> byteSize() {
        return CountFormat.BYTES;
    }

    /** A size that parses to a number of bits: {@code 1Kb} and {@code 1 kbit} are 1000, and {@code 1KB} is 8000. */
    public static CountFormat<Long> bitSize() {
        return CountFormat.BITS;
    }

    /** A single line of text, without control characters. */
    public static TextFormat line() {
        return TextFormat.LINE;
    }

    /** Text without control characters, other than line breaks and tabs. */
    public static TextFormat text() {
        return TextFormat.TEXT;
    }

    /**
     * A person's name in any script: letters, combining marks, spaces and the punctuation used in names, but no digits
     * or emoji.
     */
    public static Format<String> personName() {
        return PersonNames.FORMAT;
    }

    /**
     * A single JSON value as defined by RFC 8259.
     *
     * @throws IllegalStateException if Jackson is not on the class path
     */
    public static Format<String> json() {
        return JsonTexts.format();
    }

    /** A payment card number of a major brand, with a valid check digit; parses to its digits. */
    public static Format<String> creditCard() {
        return CheckedNumbers.CREDIT_CARD;
    }

    /** An IBAN with its country's structure and valid check digits; parses to its compact form in upper case. */
    public static Format<String> iban() {
        return CheckedNumbers.IBAN;
    }

    /** An ISBN-10 or ISBN-13; parses to its compact form. */
    public static Format<String> isbn() {
        return CheckedNumbers.ISBN;
    }

    /** An ISO 3166 country code of two upper-case letters. */
    public static Format<Locale> countryCode() {
        return country();
    }

    /**
     * Like {@link #countryCode} and with the same error code, but has options for three-letter codes and for Kosovo.
     */
    public static CountryFormat country() {
        return CountryFormat.DEFAULT;
    }

    /** An upper-case ISO 4217 currency code. */
    public static Format<Currency> currencyCode() {
        return Codes.Currencies.FORMAT;
    }

    /** A BCP 47 language tag, such as {@code pt-BR}. */
    public static Format<Locale> languageTag() {
        return Codes.Locales.LANGUAGE;
    }

    /** A name from the time zone database, such as {@code Europe/Zagreb}. */
    public static Format<ZoneId> timeZone() {
        return Codes.Zones.FORMAT;
    }

    /** A ULID: 26 characters of Crockford's Base32, in upper or lower case; parses to upper case. */
    public static Format<String> ulid() {
        return Notations.ULID;
    }

    /** Groups of lower-case ASCII letters and digits, separated by single hyphens. */
    public static Format<String> slug() {
        return Notations.SLUG;
    }

    /** An IPv4 or IPv6 address with a prefix length, such as {@code 192.0.2.0/24}; parses to its canonical text. */
    public static Format<String> cidr() {
        return Notations.CIDR;
    }

    /**
     * A bank identifier code (BIC) of 8 or 11 characters with a known country; parses to its compact form in upper
     * case.
     */
    public static Format<String> bic() {
        return CheckedNumbers.BIC;
    }

    /** A securities identification number (ISIN) with a valid check digit; parses to its compact form in upper case. */
    public static Format<String> isin() {
        return CheckedNumbers.ISIN;
    }

    /** An EAN-8 or EAN-13 with a valid check digit; parses to its digits. */
    public static Format<String> ean() {
        return CheckedNumbers.EAN;
    }

    /** Two or more digits, the last of which is a valid Luhn check digit; parses to its digits. */
    public static Format<String> luhn() {
        return CheckedNumbers.LUHN;
    }

    /** A media type such as {@code text/html}, with optional parameters and no wildcard. */
    public static Format<String> mimeType() {
        return Notations.MIME_TYPE;
    }

    /** A CSS color of {@code #} followed by 3, 4, 6 or 8 hexadecimal digits; parses to lower case. */
    public static Format<String> hexColor() {
        return Notations.HEX_COLOR;
    }

    /** A valid calendar date in the form {@code 2027-01-31}. */
    public static Format<LocalDate> isoDate() {
        return Notations.DATE;
    }

    /** An RFC 3339 date and time with seconds and an offset, such as {@code 2027-01-31T09:30:00Z}. */
    public static Format<OffsetDateTime> isoDateTime() {
        return Notations.DATE_TIME;
    }

    /** A signed JSON Web Token with three parts. Only the syntax is checked, not the signature or the claims. */
    public static Format<String> jwt() {
        return Notations.JWT;
    }

    /** Text that contains only characters up to U+007F. */
    public static Format<String> ascii() {
        return Notations.ASCII;
    }

    /** A new password of 15 to 256 code points. Any characters are allowed. */
    public static PasswordFormat password() {
        return PasswordFormat.DEFAULT;
    }

    /** A latitude as text, in decimal degrees from -90 to 90. For a number, use {@code Checks.latitude()}. */
    public static Format<BigDecimal> latitude() {
        return Notations.LATITUDE;
    }

    /** A longitude as text, in decimal degrees from -180 to 180. For a number, use {@code Checks.longitude()}. */
    public static Format<BigDecimal> longitude() {
        return Notations.LONGITUDE;
    }
}
