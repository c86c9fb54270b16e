package org.erlux.ui.study;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.report.table.Cell;
import org.erlux.report.table.Table;
import org.erlux.report.table.Tone;
import org.erlux.ui.Look;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.table.SelectedRows;

/** Shows the tables that reports are made of. */
public final class Grid {
    /** Columns are fitted to this many rows, so that a long table opens at once. */
    private static final int SAMPLED_ROWS = 200;

    private static final int PADDING = 26;

    private Grid() {}

    public static TableViewer create(Composite parent, int style, Table table) {
        TableViewer viewer = new TableViewer(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        SelectedRows.keepColours(viewer.getTable());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        List<List<Cell>> sample = table.rows().stream().limit(SAMPLED_ROWS).toList();
        GC ruler = new GC(viewer.getTable());
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            String header = table.columns().get(column).header();
            TableViewerColumn view = new TableViewerColumn(viewer, SWT.LEFT);
            view.getColumn().setText(Dialogs.literal(header));
            view.getColumn()
                    .setWidth(PADDING
                            + Stream.concat(
                                            Stream.of(header + "  "),
                                            sample.stream()
                                                    .map(row -> row.get(column).text()))
                                    .mapToInt(text -> ruler.stringExtent(text).x)
                                    .max()
                                    .orElseThrow());
            view.setLabelProvider(new CellLabelProvider() {
                @Override
                public void update(ViewerCell shown) {
                    Cell cell = table.rows().get((Integer) shown.getElement()).get(column);
                    shown.setText(cell.text());
                    shown.setForeground(
                            cell.tone() == Tone.PLAIN
                                    ? null
                                    : Look.color(colourOf(cell.tone(), Look.themeOf(parent.getShell()))));
                }
            });
        }
        ruler.dispose();
        Look.whenThemeChanges(viewer.getTable(), viewer::refresh);
        viewer.setInput(IntStream.range(0, table.rows().size()).boxed().toList());
        return viewer;
    }

    private static Colour colourOf(Tone tone, Theme theme) {
        return switch (tone) {
            case PLAIN -> theme.text();
            case GOOD -> theme.good();
            case BAD -> theme.bad();
            case DOUBTFUL -> theme.doubtful();
            case MUTED -> theme.muted();
        };
    }

    /** Lines up the tables that have the same columns after the first, so that their figures can be compared. */
    public static void align(Collection<TableViewer> viewers) {
        viewers.stream()
                .map(viewer -> List.of(viewer.getTable().getColumns()))
                .collect(Collectors.groupingBy(columns ->
                        columns.stream().skip(1).map(TableColumn::getText).toList()))
                .values()
                .forEach(alike -> IntStream.range(0, alike.get(0).size())
                        .forEach(index -> widen(alike.stream()
                                .map(columns -> columns.get(index))
                                .toList())));
    }

    private static void widen(List<TableColumn> columns) {
        int widest = columns.stream().mapToInt(TableColumn::getWidth).max().orElseThrow();
        columns.forEach(column -> column.setWidth(widest));
    }

    /** Makes a table as wide as its columns, and as high as so many rows. */
    public static void fit(TableViewer viewer, int rows) {
        int width = Stream.of(viewer.getTable().getColumns())
                .mapToInt(TableColumn::getWidth)
                .sum();
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(
                        width,
                        rows * viewer.getTable().getItemHeight()
                                + viewer.getTable().getHeaderHeight())
                .applyTo(viewer.getTable());
    }

    /** Text that wraps at the width of its neighbours, or at so many characters if they are narrower. */
    public static Label paragraph(Composite parent, String text, int characters) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Dialogs.literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .hint(new PixelConverter(label).convertWidthInCharsToPixels(characters), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A table as a spreadsheet takes it from the clipboard, with every digit. */
    public static String asText(Table table) {
        Stream<Stream<String>> header =
                Stream.of(table.columns().stream().map(column -> field(Cell.of(column.headerWithUnit()))));
        return Stream.concat(
                        header, table.rows().stream().map(row -> row.stream().map(Grid::field)))
                .map(line -> line.collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String field(Cell cell) {
        return cell.number().isPresent()
                ? Numbers.exact(cell.number().getAsDouble())
                : Names.inert(cell.text().replaceAll("\\s", " "));
    }
}
