package org.example;

import org.foothold.api.check.ModelChecker;
import org.junit.jupiter.api.Test;

class ModelsTest {
    @Test
    void alleeKeepsItsContract() {
        ModelChecker.assertKeepsContract(new Allee(0.2, 500, 10));
    }

    @Test
    void litterKeepsItsContract() {
        ModelChecker.assertKeepsContract(new Litter(4, 0.5));
    }
}
