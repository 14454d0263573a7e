package dev.validr.formats;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import dev.validr.internal.value.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A phone number that is valid according to libphonenumber. See {@link Formats#phone}. */
public final class PhoneFormat extends Format<Phone> {
    /** The library's name for no region, in which only international numbers can be read. */
    private static final String NO_REGION = "ZZ";

    static final PhoneFormat DEFAULT = new PhoneFormat(List.of(), null);

    private static final int MAX_LENGTH = 64;
    /** The library would also find a number inside other text, and read letters as a keypad does. */
    private static final Pattern TYPED =
            Pattern.compile("\\(?[+\uFF0B]?[\\p{Nd}\\p{Zs}\\p{Pd}().\uFF08\uFF09/]*[\\p{Nd})]");

    private final List<String> regions;

    /** Null if none was given, and {@link #NO_REGION} if an unknown one was. */
    private final @Nullable String defaultRegion;

    private PhoneFormat(List<String> regions, @Nullable String defaultRegion) {
        super("phone");
        this.regions = regions;
        this.defaultRegion = defaultRegion;
    }

    /**
     * Accepts only numbers from the given ISO 3166 regions, in international or national format. A national number is
     * parsed with the first region that it is valid in.
     *
     * @throws IllegalArgumentException unless the codes are ISO 3166 codes in upper case
     */
    public PhoneFormat regions(String... codes) {
        List<String> wanted = List.of(codes);
        if (wanted.isEmpty() || !wanted.stream().allMatch(PhoneFormat::isRegion)) {
            throw new IllegalArgumentException(
                    "phone().regions" + wanted + " needs ISO 3166 codes in upper case, such as \"US\"");
        }
        return new PhoneFormat(wanted, defaultRegion);
    }

    /** A country without a numbering plan of its own, such as Antarctica, is a region that no number matches. */
    private static boolean isRegion(String code) {
        return hasNumbers(code) || CountryFormat.DEFAULT.accepts(code);
    }

    private static boolean hasNumbers(String region) {
        return PhoneNumberUtil.getInstance().getSupportedRegions().contains(region);
    }

    /**
     * Parses numbers in national format as belonging to the given ISO 3166 region. International numbers are accepted
     * as before. The code may come from the payload: its case is ignored, and if it is null or unknown, only
     * international numbers are accepted.
     */
    public PhoneFormat defaultRegion(@Nullable String code) {
        if (code == null) {
            return new PhoneFormat(regions, null);
        }
        String region = code.length() != 2 || !Text.isAscii(code, 0, 2) ? NO_REGION : code.toUpperCase(Locale.ROOT);
        return new PhoneFormat(regions, hasNumbers(region) ? region : NO_REGION);
    }

    /** The check at start-up reports the param {@code mistake}. It sees only a region that is written in the rules. */
    @Override
    public Description describe() {
        return NO_REGION.equals(defaultRegion)
                ? Description.of(
                        code,
                        Map.of(
                                "mistake",
                                "phone().defaultRegion(...) was given an unknown region, so no number in national"
                                        + " format can pass: use an ISO 3166 code, such as \"GB\" for the United Kingdom"))
                : super.describe();
    }

    @Override
    @Nullable
    Phone read(String text) {
        if (text.length() > MAX_LENGTH || !TYPED.matcher(text).matches() || Text.isSpace(text.charAt(0))) {
            return null;
        }
        String digits = (text.indexOf('+') >= 0 || text.indexOf('\uFF0B') >= 0 ? "+" : "")
                + PhoneNumberUtil.normalizeDigitsOnly(text);
        Phone phone = regions.isEmpty() || defaultRegion != null
                ? read(digits, Objects.requireNonNullElse(defaultRegion, NO_REGION))
                : null;
        for (int i = 0; phone == null && i < regions.size(); i++) {
            phone = read(digits, hasNumbers(regions.get(i)) ? regions.get(i) : NO_REGION);
        }
        return phone;
    }

    private @Nullable Phone read(String digits, String region) {
        PhoneNumberUtil library = PhoneNumberUtil.getInstance();
        try {
            Phonenumber.PhoneNumber number = library.parse(digits, region);
            String found = library.getRegionCodeForNumber(number);
            return found != null
                            && (regions.isEmpty() || regions.contains(found))
                            && library.isValidNumberForRegion(number, found)
                    ? new Phone(
                            library.format(number, PhoneNumberUtil.PhoneNumberFormat.E164),
                            number.getCountryCode(),
                            found)
                    : null;
        } catch (NumberParseException e) {
            return null;
        }
    }
}
