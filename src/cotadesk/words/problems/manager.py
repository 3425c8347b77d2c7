from cotadesk.i18n import later

SENTENCES = {
    "no_station": later("Neither the log nor its file name says whose it is, so it is left out."),
    "same_log_twice": later("This is the same log as {other}. It counts once."),
    "activators_unlisted": later(
        "These activators are on no list, so they give no points: {calls}"
    ),
    "hunters_without_region": later(
        "These have no known region, so they are in no regional ranking: {calls}"
    ),
    "no_applications": later(
        "No applicant's log is loaded, so everyone is ranked as if they had applied."
    ),
    "no_such_folder": later("There is no such folder."),
    "nothing_to_rank": later("No log could be read, so there is nothing to rank."),
    "numbers_damaged": later(
        "The list of certificate numbers is damaged. Restore it, or choose another folder."
    ),
}
