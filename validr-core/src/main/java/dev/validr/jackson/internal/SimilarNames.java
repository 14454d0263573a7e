package dev.validr.jackson.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the key that a client probably meant by one that the mapper does not know. */
final class SimilarNames {
    private static final int MAX_EDITS = 2;

    /** With fewer characters for each edit, unrelated short names would match, such as "id" and "to". */
    private static final int CHARACTERS_PER_EDIT = 4;

    /** No real name is this long, and comparing takes time in proportion to the product of two lengths. */
    private static final int MAX_LENGTH = 100;

    private SimilarNames() {}

    /** The nearest name, or null if none is near. Case, underscores and hyphens make no difference. */
    static @Nullable String nearest(String sent, List<String> names) {
        if (sent.length() > MAX_LENGTH) {
            return null;
        }
        String key = simplified(sent);
        String nearest = null;
        int fewest = MAX_EDITS + 1;
        for (String name : names) {
            String known = simplified(name);
            int edits = Math.abs(known.length() - key.length()) < fewest ? edits(key, known) : fewest;
            if (edits < fewest
                    && edits * CHARACTERS_PER_EDIT <= Math.max(key.length(), known.length())
                    && !name.equals(sent)) {
                nearest = name;
                fewest = edits;
            }
        }
        return nearest;
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    }

    /** The optimal string alignment distance: an edit inserts, deletes or replaces a character, or swaps two neighbours. */
    private static int edits(String a, String b) {
        int[][] distance = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    distance[i][j] = i + j;
                    continue;
                }
                int replaced = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                distance[i][j] = Math.min(replaced, 1 + Math.min(distance[i - 1][j], distance[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    distance[i][j] = Math.min(distance[i][j], distance[i - 2][j - 2] + 1);
                }
            }
        }
        return distance[a.length()][b.length()];
    }
}
