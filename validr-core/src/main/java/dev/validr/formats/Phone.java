package dev.validr.formats;

/**
 * A valid phone number.
 *
 * @param e164 the number in E.164 form, such as {@code +14155552671}
 * @param countryCode its calling code, such as 1
 * @param region its ISO 3166 region, such as {@code US}; {@code 001} for a number of no country
 */
public record Phone(String e164, int countryCode, String region) {
    /** The E.164 form. */
    @Override
    public String toString() {
        return e164;
    }
}
