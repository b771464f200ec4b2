package org.foothold.core.internal.output;

import java.util.List;
import java.util.Locale;

/** The names of the files in an output folder. */
public final class Layout {
    public static final String RUN = "run.json";
    public static final String JOURNAL = "cells.jsonl";
    public static final String SUMMARY = "summary.csv";
    public static final String TIME_AT_SIZE = "time_at_size.csv";
    public static final String OVER_TIME = "over_time.csv";
    public static final String SPECTRUM = "sfs.csv";
    public static final String REPLICATES = "replicates.csv";
    public static final String REPORT = "report.html";
    public static final String FIGURES = "figures";
    public static final String GENETICS = "genetics";
    public static final String PLAN_RECORD = "plan.json";
    public static final String PLAN = "plan.csv";
    public static final String SEARCH = "search.csv";
    public static final String FIT_RECORD = "fit.json";
    public static final String ESTIMATES = "estimates.csv";
    public static final String COMPARISON = "comparison.csv";
    public static final String DRAWS = "draws.csv";
    public static final String FITTED = "fitted.yaml";
    public static final String FITTED_FILES = "fitted-files";
    public static final String REPLICATE_JOURNAL = "replicates.jsonl";
    static final String INDEX = "index.csv";
    static final String LOCK = ".lock";

    public static final List<String> FIT_TABLES = List.of(ESTIMATES, COMPARISON, DRAWS);
    public static final List<String> PLAN_TABLES = List.of(PLAN, SEARCH);
    static final List<String> RUN_TABLES = List.of(SUMMARY, TIME_AT_SIZE, OVER_TIME, SPECTRUM, REPLICATES);
    static final List<String> JOURNALS = List.of(JOURNAL, REPLICATE_JOURNAL);

    /** The names of the kinds of figure. They tell the files that Foothold may remove from a user's own. */
    public enum FigureName {
        OVER_TIME(FolderKind.RUN),
        GROWTH(FolderKind.RUN),
        RESULTS(FolderKind.RUN),
        SUCCESS(FolderKind.RUN),
        MARKERS(FolderKind.RUN),
        SPECTRUM(FolderKind.RUN),
        AGREEMENT(FolderKind.RUN),
        SEARCH(FolderKind.PLAN),
        FIT(FolderKind.FIT),
        PROFILES(FolderKind.FIT),
        COMPARISON(FolderKind.FIT),
        POSTERIOR(FolderKind.FIT),
        SUMMARIES(FolderKind.FIT);

        final FolderKind folder;

        FigureName(FolderKind folder) {
            this.folder = folder;
        }

        /** Returns the file name, without its extension, of a figure counted from 1: results, results-2 and so on. */
        public String numbered(int number) {
            return name().toLowerCase(Locale.ROOT).replace('_', '-') + (number == 1 ? "" : "-" + number);
        }
    }

    private Layout() {}
}
