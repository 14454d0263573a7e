package dev.validr.formats;

import dev.validr.Report;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An upper-case ISO 3166 country code, which parses to a {@code Locale} with that country. See {@link Formats#country}.
 */
public final class CountryFormat extends Format<Locale> {
    static final CountryFormat DEFAULT = new CountryFormat(Policy.FORBID, false);

    private static final Map<String, Locale> COUNTRIES = countries();
    private static final Locale KOSOVO = region("XK");

    private final Policy threeLetters;
    private final boolean kosovo;

    private CountryFormat(Policy threeLetters, boolean kosovo) {
        super("country_code");
        this.threeLetters = Objects.requireNonNull(threeLetters);
        this.kosovo = kosovo;
    }

    private static Map<String, Locale> countries() {
        Map<String, Locale> all = new HashMap<>();
        for (String code : Locale.getISOCountries()) {
            all.put(code, region(code));
            all.put(region(code).getISO3Country(), region(code));
        }
        return all;
    }

    private static Locale region(String code) {
        return new Locale.Builder().setRegion(code).build();
    }

    /** Sets the policy for three-letter codes, such as {@code DEU}; forbidden by default. */
    public CountryFormat threeLetters(Policy policy) {
        return new CountryFormat(policy, kosovo);
    }

    /**
     * Also accepts {@code XK} or {@code XKX} for Kosovo, which banks and the EU use although ISO has not assigned them.
     */
    public CountryFormat withKosovo() {
        return new CountryFormat(threeLetters, true);
    }

    @Override
    @Nullable
    Locale read(String text) {
        if (!threeLetters.permits(text.length() == 3)) {
            return null;
        }
        return kosovo && (text.equals("XK") || text.equals("XKX")) ? KOSOVO : COUNTRIES.get(text);
    }

    @Override
    String write(Locale country, String text) {
        return threeLetters == Policy.REQUIRE ? text : country.getCountry();
    }

    @Override
    void explain(String text, Report report) {
        report.add(code, threeLetters == Policy.REQUIRE ? Map.of("letters", 3) : Map.of());
    }
}
