package dev.gradnav.ground.campaign;

import dev.gradnav.ground.format.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of {@code count} parts of a campaign, numbered from 1. Each has a stretch of runs, which keeps shared truths
 * together.
 */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    /**
     * Reads {@code I/N}. Schedulers count from 0 or from 1, so 0 stands for N, and either range covers every run once.
     */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        if (count < 1 || Integer.parseInt(parts.group(1)) > count) {
            throw new InputException("--shard is " + text + ", but must be I/N with I from 1 to N, or from 0 to N - 1");
        }
        return new Shard(Math.floorMod(Integer.parseInt(parts.group(1)) - 1, count) + 1, count);
    }

    IntStream runs(int total) {
        return IntStream.range((int) ((number - 1L) * total / count), (int) ((long) number * total / count));
    }
}
