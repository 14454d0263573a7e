package dev.validr.formats;

/**
 * A valid, parsed phone number.
 *
 * @param e164 the number in E.164 format, such as {@code +14155552671}
 * @param countryCode its country calling code, such as 1
 * @param region its ISO 3166 region, such as {@code US}, or {@code 001} for a number that belongs to no country
 */
public record Phone(String e164, int countryCode, String region) {
    /** Returns the number in E.164 format. */
    @Override
    public String toString() {
        return e164;
    }
}
