package org.erlux.study.advice;

import java.util.Optional;
import org.erlux.analysis.Request;
import org.erlux.model.TrafficClass;

/**
 * What the user wants to know.
 *
 * @param question such as "wavelengths"
 * @param onlyClass the one class that the change is confined to, if it is
 * @param request the method to solve the alternatives by
 */
public record Topic(String question, Optional<TrafficClass> onlyClass, Request request) {

    /** A question about all classes, to be answered by the default method. */
    public static Topic of(String question) {
        return new Topic(question, Optional.empty(), Request.DEFAULT);
    }
}
