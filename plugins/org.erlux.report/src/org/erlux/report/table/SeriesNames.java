package org.erlux.report.table;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;

/** Names the lines of a study by what tells them apart, leaving out what all of them share. */
public final class SeriesNames {
    private final StudyResult study;
    private final boolean bySubject;
    private final boolean byClass;
    private final boolean byMethod;
    private final int switchNameLength;

    public SeriesNames(StudyResult study) {
        this.study = study;
        this.bySubject = differ(Series::subject);
        this.byClass = differ(Series::trafficClass);
        this.byMethod = differ(Series::method);
        boolean oneSwitch = !differ(SeriesNames::switchOf);
        this.switchNameLength = oneSwitch ? switchOf(study.series().get(0)).length() : 0;
    }

    private static String switchOf(Series series) {
        return series.subjectKind().equals("port")
                ? series.subject().substring(0, series.subject().indexOf('/') + 1)
                : "";
    }

    private boolean differ(Function<Series, Object> aspect) {
        return study.series().stream().map(aspect).distinct().count() > 1;
    }

    /** Its subject; may be empty. */
    public String subject(Series series) {
        return bySubject ? series.subject().substring(switchNameLength) : "";
    }

    /** Its value of the second variable; may be empty. */
    public String second(Series series) {
        return study.second()
                .map(second -> second.describe(series.second().orElseThrow()))
                .orElse("");
    }

    /** Its class; may be empty. */
    public String trafficClass(Series series) {
        return byClass ? className(series) : "";
    }

    /** Its method; may be empty. */
    public String method(Series series) {
        return byMethod ? series.method() : "";
    }

    /** All four; never empty. */
    public String whole(Series series) {
        String name = join(subject(series), second(series), trafficClass(series), method(series));
        return name.isEmpty()
                ? series.trafficClass().map(Series.ClassMark::name).orElse(series.subject())
                : name;
    }

    static String className(Series series) {
        return series.trafficClass().map(Series.ClassMark::name).orElse("all");
    }

    /** The parts that are not empty, with commas between. */
    public static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }
}
