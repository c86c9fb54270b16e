package org.erlux.editor.input;

import java.util.List;
import org.eclipse.swt.SWT;

/** The plain keys of the canvas. Those with a modifier are commands, and are bound in the workbench. */
public final class KeyInput {
    private KeyInput() {}

    public static void install(DiagramActions actions, PointerInput pointer) {
        actions.canvas().addListener(SWT.Traverse, event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            // Tab walks through the nodes, and leaves the canvas only past the last.
            event.doit = tab
                    ? !actions.selectNext(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)
                    : event.detail == SWT.TRAVERSE_MNEMONIC;
        });
        actions.canvas().addListener(SWT.KeyDown, event -> {
            int step = (event.stateMask & SWT.SHIFT) != 0 ? 1 : MoveGesture.GRID;
            switch (event.keyCode) {
                case SWT.ARROW_LEFT -> actions.nudge(-step, 0);
                case SWT.ARROW_RIGHT -> actions.nudge(step, 0);
                case SWT.ARROW_UP -> actions.nudge(0, -step);
                case SWT.ARROW_DOWN -> actions.nudge(0, step);
                case SWT.CR, SWT.KEYPAD_CR ->
                    actions.selected().stream().findFirst().ifPresent(actions::open);
                case SWT.BS -> actions.goUp();
                case SWT.ESC -> {
                    if (!pointer.cancel()) {
                        actions.select(List.of());
                    }
                }
                default -> event.doit = true;
            }
        });
    }
}
