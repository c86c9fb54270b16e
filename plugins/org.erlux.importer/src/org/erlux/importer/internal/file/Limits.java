package org.erlux.importer.internal.file;

import java.util.Locale;
import org.erlux.importer.ImportException;
import org.erlux.routing.NetworkLimits;

/** How much a reader takes. */
public final class Limits {
    /** The size of a file, in megabytes. */
    public static final int FILE_MEGABYTES = 32;

    /** The size of a workbook once unpacked, in megabytes. */
    public static final int UNPACKED_MEGABYTES = 256;

    /** How deep elements and lists may lie within each other. */
    public static final int NESTING = 32;

    /** The elements, attributes, words or cells of one file. */
    public static final int ITEMS = 4_000_000;

    /** The traffic classes of one file. */
    public static final int CLASSES = 64;

    /** The columns of a list of links or demands. */
    public static final int COLUMNS = 1000;

    /** The modulations of one table. */
    public static final int MODULATIONS = 100;

    /** The fibres of one link. */
    public static final int FIBRES = 100_000;

    static final int MEGABYTE = 1 << 20;

    private Limits() {}

    /** Refuses a list or element that lies too deep. */
    public static void checkNesting(int depth, int line) {
        if (depth > NESTING) {
            throw ImportException.at(line, "it is nested more than " + NESTING + " deep, which is the limit");
        }
    }

    /** Refuses a file once it is seen to have too many items. */
    public static void checkItems(long count, String items) {
        if (count > ITEMS) {
            throw new ImportException(
                    String.format(Locale.ROOT, "it has more than %,d %s, which is the limit", ITEMS, items));
        }
    }

    /** Refuses a network that is too large to route. */
    public static void checkNetwork(long switches, long links, long demands) {
        NetworkLimits.objection(switches, links, demands).ifPresent(reason -> {
            throw new ImportException(reason);
        });
    }

    /** Refuses a link of too many fibres. */
    public static void checkFibres(long fibres, String link) {
        if (fibres > FIBRES) {
            throw new ImportException("the link " + link + " has more than " + FIBRES + " fibres, which is the limit");
        }
    }

    /** Refuses a workbook once it is seen to unpack to too many bytes. */
    public static void checkUnpacked(long bytes) {
        if (bytes > (long) UNPACKED_MEGABYTES * MEGABYTE) {
            throw new ImportException("it unpacks to more than " + UNPACKED_MEGABYTES + " MB, which is the limit");
        }
    }
}
