package org.erlux.ui.internal.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** One entry of the properties form, free of any widget. Its writers run inside an undoable command. */
sealed interface Property {
    String label();

    String help();

    /** Entries of the same shape can be shown by the same widgets. */
    default String shape() {
        return getClass().getSimpleName() + label();
    }

    /** The title of the entries below it. */
    record Heading(String label) implements Property {
        @Override
        public String help() {
            return "";
        }
    }

    /**
     * Something typed.
     *
     * @param text null where the selected objects differ
     * @param placeholder what an empty field means
     * @param reader gives the change that a text asks for, or throws {@link IllegalArgumentException} saying why not
     * @param problem what validation says about the present value; empty if nothing
     */
    record Typed(
            String label,
            String help,
            String text,
            String placeholder,
            Function<String, Runnable> reader,
            String problem)
            implements Property {}

    /**
     * One of a list.
     *
     * @param chosen -1 where the selected objects differ
     */
    record Choice(String label, String help, List<String> options, int chosen, IntConsumer writer, String problem)
            implements Property {}

    /** Yes or no. */
    record Toggle(String label, String help, boolean on, Consumer<Boolean> writer) implements Property {}

    /** A colour, as #rrggbb. */
    record Swatch(String label, String help, String colour, Consumer<String> writer) implements Property {}

    /** A button. */
    record Push(String label, String help, Runnable writer) implements Property {}

    /** A button for a command of the workbench, which may ask the user something and makes its own change. */
    record Command(String label, String help, String id) implements Property {}

    /** Buttons side by side. */
    record Buttons(List<Property> buttons) implements Property {
        @Override
        public String label() {
            return "";
        }

        @Override
        public String help() {
            return "";
        }

        @Override
        public String shape() {
            return buttons.stream().map(Property::shape).collect(Collectors.joining());
        }
    }

    /** Text to read. */
    record Remark(String label) implements Property {
        @Override
        public String help() {
            return "";
        }

        @Override
        public String shape() {
            return "Remark";
        }
    }

    /** A table with a title for each column and an entry in each cell. */
    record Grid(List<String> titles, List<List<Property>> rows) implements Property {
        @Override
        public String label() {
            return "";
        }

        @Override
        public String help() {
            return "";
        }

        @Override
        public String shape() {
            return titles
                    + rows.stream().flatMap(List::stream).map(Property::shape).collect(Collectors.joining());
        }
    }
}
