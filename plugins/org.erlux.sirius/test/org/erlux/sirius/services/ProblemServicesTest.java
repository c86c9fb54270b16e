package org.erlux.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class ProblemServicesTest {
    @Test
    void aProblemShowsOnItsElementAndInsideItsSwitchUntilItIsMended() {
        ProblemServices services = new ProblemServices();
        Switch core = Examples.load("diffserv-switch").getSwitches().get(0);
        Source voice = core.getSources().get(1);
        assertEquals("", services.problems(voice, "ERROR"));

        voice.setLoad(-1);
        String message = services.problems(voice, "ERROR");
        assertTrue(message.contains("Core/voice: Load is -1"), message);
        assertEquals(message, services.problemsInside(core, "ERROR"));
        assertEquals("", services.problems(core, "ERROR"));
        assertEquals("", services.problems(voice, "WARNING"));

        voice.setLoad(1);
        assertEquals("", services.problemsInside(core, "ERROR"));
    }
}
