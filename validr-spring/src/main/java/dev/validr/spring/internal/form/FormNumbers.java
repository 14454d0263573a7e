package dev.validr.spring.internal.form;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.NumberUtils;

/** Tells the text that Spring reads as a number by guessing. */
final class FormNumbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?+(?:\\p{Nd}++(?:\\.\\d*+)?+|\\.\\d++)(?:[eE][+-]?+\\d++)?+|NaN");

    private static final Pattern LAST_GROUP_OF_PATTERN = Pattern.compile(",([#0]++)(?!,)");

    private FormNumbers() {}

    /**
     * Whether Spring's plain conversion has read text that is not plain: {@code 1 2} as 12, {@code 0x10} as 16,
     * {@code 2f} as 2.
     *
     * @param wasBound whether a number is the field's value, which it is not if the application's converter has read it
     */
    static boolean isGuessed(String text, Class<? extends Number> type, Predicate<Number> wasBound) {
        boolean isFloat = type == Double.class || type == Float.class;
        boolean plain = PLAIN.matcher(text.strip()).matches();
        if (text.isBlank() || (plain && !isFloat)) {
            return false;
        }
        try {
            Number number = NumberUtils.parseNumber(text, type);
            return (!plain || Double.isInfinite(number.doubleValue())) && wasBound.test(number);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /**
     * Whether {@code @NumberFormat} misreads a text. Java's parser skips a grouping separator wherever it stands, so
     * {@code 0,75} is 75 in English. And Spring cuts the fraction off for a field that holds whole numbers.
     */
    static boolean isMisread(String text, Class<? extends Number> type, NumberFormat format, Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        boolean money = format.pattern().isEmpty()
                ? format.style() == NumberFormat.Style.CURRENCY
                : format.pattern().contains("¤");
        char grouping = money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator();
        char decimal = money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator();
        String number = withoutAffixes(text, grouping, decimal);
        int point = number.indexOf(decimal);
        String fraction = point < 0 ? "" : number.substring(point + 1);
        boolean whole = type != BigDecimal.class && type != Double.class && type != Float.class;
        return fraction.indexOf(grouping) >= 0
                || (whole && fraction.chars().anyMatch(digit -> Character.digit(digit, 10) > 0))
                || !isGroupedWell(point < 0 ? number : number.substring(0, point), grouping, groupSize(format));
    }

    /** From the first digit to the last, with a separator before them unless that ends a symbol such as "Fr.". */
    private static String withoutAffixes(String text, char grouping, char decimal) {
        int start = 0;
        int end = text.length();
        while (start < end && !Character.isDigit(text.charAt(start))) {
            start++;
        }
        while (end > start && !Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        boolean afterSeparator = start > 0
                && (text.charAt(start - 1) == decimal
                        || (text.charAt(start - 1) == grouping && !Character.isSpaceChar(grouping)))
                && (start == 1 || !Character.isLetter(text.charAt(start - 2)));
        return text.substring(afterSeparator ? start - 1 : start, end);
    }

    private static int groupSize(NumberFormat format) {
        Matcher last = LAST_GROUP_OF_PATTERN.matcher(format.pattern());
        return last.find() ? last.group(1).length() : 3;
    }

    /** Groups of two before the last are how India writes numbers. */
    private static boolean isGroupedWell(String digits, char grouping, int size) {
        String[] groups = digits.split(Pattern.quote(String.valueOf(grouping)), -1);
        if (groups.length == 1) {
            return true;
        }
        int inner = groups.length > 2 && groups[1].length() == 2 ? 2 : size;
        return !groups[0].isEmpty()
                && groups[0].length() <= inner
                && Character.digit(groups[0].charAt(0), 10) != 0
                && groups[groups.length - 1].length() == size
                && Arrays.stream(groups, 1, groups.length - 1).allMatch(group -> group.length() == inner);
    }
}
