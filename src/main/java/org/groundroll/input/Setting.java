package org.groundroll.input;

/**
 * One option set from outside a flow. Its value is data, and is never evaluated.
 *
 * @param target a stage, or the id of one step
 * @param place where the user gave it, for errors
 */
public record Setting(String target, String option, String value, String place) {
    /** Reads {@code STAGE.OPTION=VALUE}. */
    public static Setting parse(String text, String place) {
        int equals = text.indexOf('=');
        int dot = equals < 0 ? -1 : text.lastIndexOf('.', equals);
        if (dot <= 0 || dot + 1 == equals) {
            throw new BadInputException(
                    place,
                    Words.quote(text) + " does not name a stage, an option and a value",
                    "Write it as STAGE.OPTION=VALUE, such as bin.spacing=10");
        }
        return new Setting(
                text.substring(0, dot).strip(),
                text.substring(dot + 1, equals).strip(),
                text.substring(equals + 1).strip(),
                place);
    }

    public String text() {
        return target + "." + option + "=" + value;
    }
}
