from cotadesk.i18n import later

SENTENCES = {
    "event_invalid": later("This is not a valid event file: {cause}"),
    "unknown_event": later("There is no event or file “{name}”. The events are: {known}."),
}
