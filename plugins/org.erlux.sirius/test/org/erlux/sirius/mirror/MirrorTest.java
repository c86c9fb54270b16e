package org.erlux.sirius.mirror;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types of the JDK play Sirius's part. */
class MirrorTest {
    @Face.Of("java.lang.StringBuilder")
    public interface Text extends Face {
        @New
        Text of(String start);

        Text append(int number);

        Text append(char letter);

        char charAt(int index);

        default Text twice(char letter) {
            return append(letter).append(letter);
        }
    }

    @Face.Of("java.math.RoundingMode")
    public enum Rounding {
        UP,
        DOWN,
        CEILING,
        FLOOR,
        HALF_UP,
        HALF_DOWN,
        HALF_EVEN,
        UNNECESSARY
    }

    @Face.Of("java.math.MathContext")
    public interface Precision extends Face {
        @Constant("DECIMAL32")
        Precision single();

        @New
        Precision of(int digits, Rounding rounding);

        Rounding getRoundingMode();
    }

    @Face.Of("java.io.File")
    public interface Name extends Face {
        @New
        Name of(String path);

        Optional<Name> getParentFile();

        Object[] listFiles(Filter filter);
    }

    @Face.Callback
    @Face.Of("java.io.FileFilter")
    public interface Filter extends Face {
        boolean accept(Name name);
    }

    @Face.Of("java.util.List")
    public interface Names extends Face {
        List<Name> subList(int from, int to);
    }

    @Face.Of("java.io.Reader")
    public interface Input extends Face {
        @Static
        Input nullReader();

        void close();

        int read() throws IOException;

        boolean ready();
    }

    @Face.Of("java.io.File")
    public interface Amiss extends Text {
        boolean exits();

        int getName();

        boolean setWritable(String writable);

        String createTempFile(String prefix, String suffix);

        @Constant("SEPARATOR")
        String separator();

        @New
        Amiss of(int number);
    }

    @Face.Of("java.lang.ProcessBuilder")
    public interface WrongContent extends Face {
        List<Text> command();
    }

    @Face.Callback
    @Face.Of("java.util.Enumeration")
    public interface Half extends Face {
        boolean hasMoreElements();
    }

    @Face.Of("java.time.DayOfWeek")
    public enum Weekend {
        SATURDAY,
        SUNDAY
    }

    @Face.Of("java.lang.CharSequence")
    public interface Letters extends Face {
        int length();

        char charAt(int index);
    }

    @Face.Decorator
    @Face.Of("java.lang.CharSequence")
    public interface Shorter extends Face, IntSupplier {
        int length();
    }

    @Face.Of("java.io.Folder")
    public interface Gone extends Face {}

    private final Mirror mirror =
            of(Text.class, Rounding.class, Precision.class, Name.class, Filter.class, Names.class, Input.class);

    private static Mirror of(Class<?>... faces) {
        return new Mirror(List.of(faces), Class::forName);
    }

    @Test
    void callsTheOverloadThatTheCompilerWould() {
        assertEquals(List.of(), mirror.faults());
        Text text = mirror.statics(Text.class).of("λ").append(65).twice('A');
        assertEquals("λ65AA", text.unwrap(StringBuilder.class).toString());
    }

    @Test
    void convertsConstantsOptionalsAndLists() {
        Precision precisions = mirror.statics(Precision.class);
        assertEquals(Rounding.HALF_EVEN, precisions.single().getRoundingMode());
        assertEquals(precisions.single(), precisions.of(7, Rounding.HALF_EVEN));
        Name names = mirror.statics(Name.class);
        assertEquals(Optional.of(names.of("a")), names.of("a/b").getParentFile());
        assertEquals(Optional.empty(), names.of("a").getParentFile());
        Names list =
                mirror.view(List.of(Path.of("a").toFile(), "b"), Names.class).orElseThrow();
        assertEquals(List.of(names.of("a")), list.subList(0, 1));
        assertThrows(ClassCastException.class, () -> list.subList(0, 2));
    }

    @Test
    void viewsOnlyWhatIsOfTheType() {
        assertTrue(mirror.view(new StringReader(""), Input.class).isPresent());
        assertEquals(Optional.empty(), mirror.view(DayOfWeek.MONDAY, Input.class));
        assertEquals(Optional.empty(), mirror.view(null, Input.class));
    }

    @Test
    void aCallbackIsGivenFaces(@TempDir Path folder) throws IOException {
        Path wanted = Files.createFile(folder.resolve("a"));
        Files.createFile(folder.resolve("b"));
        Name names = mirror.statics(Name.class);
        Filter filter = names.of(wanted.toString())::equals;
        assertArrayEquals(
                new Object[] {wanted.toFile()}, names.of(folder.toString()).listFiles(filter));
        assertEquals(mirror.implement(Filter.class, filter), mirror.implement(Filter.class, filter));
    }

    @Test
    void aDecoratorAnswersItsOwnMethodsAndLeavesTheRest() {
        Mirror letters = of(Letters.class, Shorter.class);
        Letters decorated = letters.decorate(
                letters.view("abc", Letters.class).orElseThrow(), Letters.class, Shorter.class, new Shorter() {
                    @Override
                    public int length() {
                        return 2;
                    }

                    @Override
                    public int getAsInt() {
                        return 7;
                    }
                });
        assertEquals(2, decorated.length());
        assertEquals('c', decorated.charAt(2));
        assertEquals(7, decorated.unwrap(IntSupplier.class).getAsInt());
    }

    @Test
    void failuresKeepTheirTypeWhereTheFaceAllows() {
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> mirror.statics(Text.class).of("").charAt(0));
        Input closed = mirror.statics(Input.class).nullReader();
        closed.close();
        assertThrows(IOException.class, closed::read);
        assertTrue(assertThrows(IllegalStateException.class, closed::ready).getCause() instanceof IOException);
    }

    @Test
    void namesEveryDifferenceAndThenCallsNothing() {
        Mirror amiss = of(Text.class, Amiss.class, WrongContent.class, Half.class, Weekend.class);
        assertEquals(
                List.of(
                        "java.io.File has no String SEPARATOR",
                        "java.io.File has no String createTempFile(String, String)",
                        "java.io.File has no boolean exits()",
                        "java.io.File has no boolean setWritable(String)",
                        "java.io.File has no constructor (int)",
                        "java.io.File has no int getName()",
                        "java.io.File is no java.lang.StringBuilder",
                        "java.lang.ProcessBuilder has no List<Text> command()",
                        "java.time.DayOfWeek is not [SATURDAY, SUNDAY]",
                        "java.util.Enumeration asks for E nextElement()"),
                amiss.faults());
        assertThrows(IllegalStateException.class, () -> amiss.statics(Text.class));
        assertEquals(List.of("java.io.Folder is missing"), of(Gone.class).faults());
    }

    @Test
    void refusesAFaceThatWasNotChecked() {
        assertThrows(IllegalStateException.class, () -> mirror.statics(Gone.class));
    }
}
