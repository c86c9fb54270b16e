package org.erlux.simulation.internal.network;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.erlux.simulation.internal.traffic.EventQueue;

/**
 * The pending events of a network, at a cost for each that does not grow with their number. It is a cursor, so no
 * object is made for an event.
 *
 * <p>Time is cut into windows of some hundreds of events. An event for a later window is only appended to that window's
 * list. When a window opens, its events are spread evenly enough for a counting sort to order them. Only an event for
 * the window that is already open, as after a very short link, goes through a heap.
 *
 * <p>An event is three words: its time, and a number and a tag that are the caller's.
 */
final class EventCalendar {
    private static final int WORDS = 3;
    private static final int EVENTS_IN_WINDOW = 384;
    private static final int SORTING_BINS = 1024;
    private static final int MOST_WINDOWS = 1 << 15;

    /** The words of a chunk: a link to the next, and 21 events. Lists are of chunks, so that memory stays warm. */
    private static final int CHUNK = 64;

    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final double windowsInUnitTime;
    private final LongUnaryOperator lookUp;

    // Window w has list w modulo their number. An event that is a whole lap ahead is put back when it comes up.
    private final int[] heads;
    private final int[] tails;
    private long[] chunks = new long[64 * CHUNK];
    private int freeChunk;
    private int chunksEnd = CHUNK;

    private long window;

    // The open window's events, and then those that came late. They stay in place, and keys are sorted.
    private long[] open = new long[4 * EVENTS_IN_WINDOW * WORDS];
    private long[] details = new long[open.length / WORDS];
    private int openCount;
    private int current;
    private final EventQueue late = new EventQueue();

    // The times of the events in order, with an endless one after them, and which event each belongs to.
    private long[] sortedTimes = new long[details.length];
    private int[] sortedEvents = new int[details.length];
    private int sortedNext;

    private int[] binOfEvent = new int[details.length];
    private final int[] binStarts = new int[SORTING_BINS + 1];

    /**
     * Creates an empty calendar at time 0.
     *
     * @param eventRate about how many events there are in a unit of time
     * @param reach about how far ahead they lie at most; one that lies further only costs more
     * @param lookUp gives the {@link #detail} of a tag. It is called for a whole window in a row, so that its cache
     *     misses overlap, where handling the events would meet them one by one
     */
    EventCalendar(double eventRate, double reach, LongUnaryOperator lookUp) {
        this.lookUp = lookUp;
        windowsInUnitTime = eventRate / EVENTS_IN_WINDOW;
        int lists = 2 * Integer.highestOneBit((int) Math.min(MOST_WINDOWS - 1, reach * windowsInUnitTime + 1));
        heads = new int[lists];
        tails = new int[lists];
        sortedTimes[0] = NEVER;
    }

    /** Adds an event, which must not be before the current one. */
    void add(double time, double number, long tag) {
        add(time, number, tag, 1);
    }

    /** Adds an event once or not at all, for a caller that cannot afford to branch on which. */
    void add(double time, double number, long tag, int copies) {
        long due = (long) (time * windowsInUnitTime);
        if (due > window) {
            append(due, Double.doubleToRawLongBits(time), Double.doubleToRawLongBits(number), tag, copies);
        } else if (copies > 0) {
            addLate(time, number, tag);
        }
    }

    /** Moves on to the next event if it is due by a time, and tells whether it is. */
    boolean next(double limit) {
        while (true) {
            double sorted = Double.longBitsToDouble(sortedTimes[sortedNext]);
            if (late.firstTime() < sorted && late.firstTime() <= limit) {
                current = late.first();
                late.removeFirst();
                return true;
            }
            if (sorted <= limit) {
                current = sortedEvents[sortedNext++];
                return true;
            }
            if ((long) (limit * windowsInUnitTime) <= window) {
                return false;
            }
            openNextWindow();
        }
    }

    double time() {
        return Double.longBitsToDouble(open[current * WORDS]);
    }

    double number() {
        return Double.longBitsToDouble(open[current * WORDS + 1]);
    }

    long tag() {
        return open[current * WORDS + 2];
    }

    long detail() {
        return details[current];
    }

    private void append(long due, long time, long number, long tag, int copies) {
        int list = (int) due & (tails.length - 1);
        int place = tails[list];
        if ((place & (CHUNK - 1)) == 0) {
            place = extend(list);
        }
        chunks[place] = time;
        chunks[place + 1] = number;
        chunks[place + 2] = tag;
        tails[list] = place + copies * WORDS;
    }

    /** Gives a list that is empty or full another chunk, and returns the first place in it. */
    private int extend(int list) {
        int chunk = freeChunk;
        if (chunk != 0) {
            freeChunk = (int) chunks[chunk];
        } else {
            chunk = chunksEnd;
            chunksEnd += CHUNK;
            if (chunksEnd > chunks.length) {
                chunks = Arrays.copyOf(chunks, 2 * chunks.length);
            }
        }
        if (tails[list] == 0) {
            heads[list] = chunk;
        } else {
            chunks[tails[list] - CHUNK] = chunk;
        }
        return chunk + 1;
    }

    private void addLate(double time, double number, long tag) {
        makeRoom(openCount + 1);
        open[openCount * WORDS] = Double.doubleToRawLongBits(time);
        open[openCount * WORDS + 1] = Double.doubleToRawLongBits(number);
        open[openCount * WORDS + 2] = tag;
        details[openCount] = lookUp.applyAsLong(tag);
        late.add(time, openCount++);
    }

    private void makeRoom(int events) {
        if (events >= details.length) {
            open = Arrays.copyOf(open, 2 * events * WORDS);
            details = Arrays.copyOf(details, 2 * events);
            sortedTimes = Arrays.copyOf(sortedTimes, 2 * events);
            sortedEvents = Arrays.copyOf(sortedEvents, 2 * events);
            binOfEvent = new int[2 * events];
        }
    }

    private void openNextWindow() {
        window++;
        openCount = takeList();
        for (int event = 0; event < openCount; event++) {
            details[event] = lookUp.applyAsLong(open[event * WORDS + 2]);
        }
        countBins();
        deal();
        int due = binStarts[SORTING_BINS - 1];
        orderWithinBins(due);
        for (int place = due; place < openCount; place++) {
            int word = sortedEvents[place] * WORDS;
            append(window, open[word], open[word + 1], open[word + 2], 1);
        }
        sortedTimes[due] = NEVER;
        sortedNext = 0;
    }

    /** Empties the window's list into {@link #open}, and returns the number of events. */
    private int takeList() {
        int list = (int) window & (tails.length - 1);
        int tail = tails[list];
        tails[list] = 0;
        int words = 0;
        for (int chunk = heads[list], end = 0; end != tail; ) {
            end = tail > chunk && tail <= chunk + CHUNK ? tail : chunk + CHUNK;
            makeRoom((words + CHUNK) / WORDS);
            System.arraycopy(chunks, chunk + 1, open, words, end - chunk - 1);
            words += end - chunk - 1;
            int next = (int) chunks[chunk];
            chunks[chunk] = freeChunk;
            freeChunk = chunk;
            chunk = next;
        }
        return words / WORDS;
    }

    /** Finds each event's bin, and where each bin starts. Events of a later lap get a bin after all the others. */
    private void countBins() {
        Arrays.fill(binStarts, 0);
        double start = window;
        for (int event = 0; event < openCount; event++) {
            double position = Double.longBitsToDouble(open[event * WORDS]) * windowsInUnitTime - start;
            int bin = Math.min(SORTING_BINS, (int) (position * SORTING_BINS));
            binOfEvent[event] = bin;
            binStarts[bin]++;
        }
        for (int bin = 0, sum = 0; bin <= SORTING_BINS; bin++) {
            int size = binStarts[bin];
            binStarts[bin] = sum;
            sum += size;
        }
    }

    /** Puts the events in the order of their bins, which moves each bin's start to its end. */
    private void deal() {
        for (int event = 0; event < openCount; event++) {
            int place = binStarts[binOfEvent[event]]++;
            sortedTimes[place] = open[event * WORDS];
            sortedEvents[place] = event;
        }
    }

    /** An insertion sort, which keeps ties in order. Times are not negative, so their bits order as integers do. */
    private void orderWithinBins(int events) {
        for (int from = 1; from < events; from++) {
            long time = sortedTimes[from];
            if (time < sortedTimes[from - 1]) {
                int event = sortedEvents[from];
                int place = from;
                do {
                    sortedTimes[place] = sortedTimes[place - 1];
                    sortedEvents[place] = sortedEvents[place - 1];
                    place--;
                } while (place > 0 && time < sortedTimes[place - 1]);
                sortedTimes[place] = time;
                sortedEvents[place] = event;
            }
        }
    }
}
