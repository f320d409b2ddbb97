package org.groundroll.format;

import java.util.Collection;
import java.util.List;
import org.groundroll.survey.Spreading;
import org.jspecify.annotations.Nullable;

/**
 * What a record file says about itself.
 *
 * @param geographic whether it says that its coordinates are longitude and latitude
 * @param truncation where the file ends too early, if it does; the traces before that are listed
 */
public record FileHeaders(
        String format,
        List<TraceHeader> traces,
        Collection<String> warnings,
        boolean geographic,
        @Nullable Spreading spreading,
        @Nullable String truncation) {}
