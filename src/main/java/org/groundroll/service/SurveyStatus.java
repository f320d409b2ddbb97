package org.groundroll.service;

import org.jspecify.annotations.Nullable;

/**
 * Where a survey in an inbox stands. It is written beside the survey, as {@code status.json} and as {@code STATUS.txt}.
 *
 * @param state waiting, or its run's status
 * @param listing a hash of the names and tags of its files, by which a restarted front knows that nothing has changed
 */
public record SurveyStatus(
        String input,
        String state,
        String message,
        @Nullable String run,
        String listing) {
    static final String WAITING = "waiting";

    boolean isSettled() {
        return state.matches("done|failed|cancelled");
    }
}
