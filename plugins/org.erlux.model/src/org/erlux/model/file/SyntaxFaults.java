package org.erlux.model.file;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.SAXParseException;

/** Says plainly what is wrong with XML that was typed by hand, and what to do about it. */
final class SyntaxFaults {
    /** The parser's message, and ours, which may use its groups. */
    private record Fault(Pattern message, String plainly) {
        Fault(String message, String plainly) {
            this(Pattern.compile(message + ".*", Pattern.DOTALL), plainly);
        }
    }

    private static final List<Fault> FAULTS = List.of(
            new Fault(
                    "(?:The reference to entity|The entity name|The character reference|A \\w+ representation)",
                    "there is a bare &. Write it as &amp;"),
            new Fault(
                    "The entity \"(.*)\" was referenced",
                    "XML does not know &$1;. Type the character itself, or write the & as &amp;"),
            new Fault(
                    "The value of attribute \"(.*?)\".* must not contain the '<'",
                    "the value of $1 has a <. Write it as &lt;, or add the closing quote if that is missing"),
            new Fault(
                    "Open quote is expected for attribute \"(.*?)\"",
                    "the value of $1 is not in straight quotes. Write $1=\"…\""),
            new Fault("Attribute name \"(.*?)\".* must be followed by the ' = '", "“$1” has no value. Write $1=\"…\""),
            new Fault("Attribute \"(.*?)\".* was already specified", "$1 is given twice. Remove one"),
            new Fault(
                    "Element type \"(.*?)\" must be followed by",
                    "the tag <$1> is broken. Put a space between attributes, write a quote inside a value as &quot;,"
                            + " and end the tag with > or />"),
            new Fault(
                    "The element type \"(.*?)\" must be terminated",
                    "<$1> is not closed. Add </$1>, or end its tag with />"),
            new Fault(
                    "The content of elements must consist",
                    "a < begins no tag. Write it as &lt;, or finish the merge if the line begins with <<<<<<<"),
            new Fault(
                    "The processing instruction target matching",
                    "<?xml …?> is not at the very start. Remove what comes before it"),
            new Fault("Content is not allowed in prolog", "there is text before the model. Remove it"),
            new Fault(
                    "(?:Content is not allowed in trailing|The markup in the document following)",
                    "there is more after the end of the model. Move it inside <erlux:Network>, or remove it"),
            new Fault("The string \"--\" is not permitted", "a comment has -- inside it. Remove one dash"),
            new Fault(
                    "An invalid XML character \\(Unicode: (\\w+)\\)",
                    "there is a control character, $1, which XML cannot hold. Remove it"),
            new Fault(
                    "Character reference \"(.*?)\" is an invalid",
                    "$1; is a character that XML cannot hold. Remove it"),
            new Fault("The prefix \"erlux\"", "the prefix erlux is not declared. Add xmlns:erlux=\"urn:erlux:model\""),
            new Fault("The prefix \"(.*?)\"", "the prefix $1 is not declared. Add its xmlns:$1 attribute"));

    private SyntaxFaults() {}

    static String describe(SAXParseException syntax) {
        for (Fault fault : FAULTS) {
            Matcher known = fault.message().matcher(syntax.getMessage());
            if (known.matches()) {
                return "at line " + syntax.getLineNumber() + ", " + known.replaceFirst(fault.plainly());
            }
        }
        return "it is cut short or damaged at line " + syntax.getLineNumber() + " ("
                + syntax.getMessage().replaceFirst("\\.$", "") + ")";
    }
}
