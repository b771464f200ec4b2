package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;

class Format1Test {
    @Test
    void aCellGetsItsCriterionOfSuccessFromTheSweepItsScenarioOrTheFile() throws IOException {
        ObjectNode run = Json.MAPPER.readValue("""
                {"experiment": {"sample_after": 1, "scenarios": {"plain": {}, "late": {"sample_after": 5}}},
                 "label_columns": ["scenario", "target_size"],
                 "cells": [{"labels": ["plain", "30"]}, {"labels": ["late", "60"]}]}
                """, ObjectNode.class);

        Format1.migrate(run);

        assertThat(run.findValues("success").stream()
                        .map(node -> Json.MAPPER.convertValue(node, SuccessCriterion.class)))
                .containsExactly(new SuccessCriterion(null, 30, 1, false), new SuccessCriterion(null, 60, 5, false));
    }
}
