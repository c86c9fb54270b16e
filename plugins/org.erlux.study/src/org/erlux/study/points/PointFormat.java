package org.erlux.study.points;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.OptionalDouble;

/** What was found at a point, as JSON that gives every number back to its last bit. */
final class PointFormat<T> {
    private static final String FOUND = "found";

    private static final Gson GSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .disableHtmlEscaping()
            .registerTypeAdapter(Optional.class, new OptionalAsList())
            .registerTypeAdapter(OptionalDouble.class, new OptionalAsList())
            .create();

    private final PointSolver<T> solver;
    private final ElementNames names;

    PointFormat(PointSolver<T> solver, ElementNames names) {
        this.solver = solver;
        this.names = names;
    }

    String write(T found) {
        JsonObject point = new JsonObject();
        point.addProperty("names", names.digestOfThoseIn(solver.notes(found)));
        point.add(FOUND, GSON.toJsonTree(found));
        return GSON.toJson(point);
    }

    /**
     * Empty unless the point would be written just so today. That turns away one whose notes name an element that has
     * been renamed, and one from a release that found other things at a point.
     */
    Optional<T> read(String text) {
        try {
            JsonObject kept = GSON.fromJson(text, JsonObject.class);
            T found = GSON.fromJson(kept.get(FOUND), solver.type());
            String today = write(found);
            // Two releases of Java may spell one number differently.
            return today.equals(text) || GSON.fromJson(today, JsonObject.class).equals(kept)
                    ? Optional.of(found)
                    : Optional.empty();
        } catch (RuntimeException otherShape) {
            return Optional.empty();
        }
    }

    private static final class OptionalAsList implements JsonSerializer<Object>, JsonDeserializer<Object> {
        @Override
        public JsonElement serialize(Object optional, Type type, JsonSerializationContext context) {
            JsonArray list = new JsonArray();
            if (optional instanceof OptionalDouble number) {
                number.ifPresent(list::add);
            } else {
                ((Optional<?>) optional).map(context::serialize).ifPresent(list::add);
            }
            return list;
        }

        @Override
        public Object deserialize(JsonElement list, Type type, JsonDeserializationContext context) {
            Optional<JsonElement> only = list.getAsJsonArray().asList().stream().findFirst();
            if (type instanceof ParameterizedType optional) {
                return only.map(value -> context.deserialize(value, optional.getActualTypeArguments()[0]));
            }
            return only.stream().mapToDouble(JsonElement::getAsDouble).findFirst();
        }
    }
}
