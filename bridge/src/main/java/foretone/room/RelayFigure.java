package foretone.room;

/** What a relay counts. A name that ends in TOTAL only ever rises. */
public enum RelayFigure {
    ROOMS("Rooms with a member."),
    MEMBERS("Members of all rooms."),
    RECEIVED_PACKETS_TOTAL("Datagrams of any kind that arrived."),
    FORWARDED_PACKETS_TOTAL("Copies sent on to members."),
    FORWARDED_BYTES_TOTAL("Bytes in those copies."),
    MALFORMED_PACKETS_TOTAL("Datagrams dropped as not of this protocol and version."),
    STRANGER_PACKETS_TOTAL("Datagrams dropped as not from a member."),
    LIMITED_PACKETS_TOTAL("Datagrams dropped as over a rate limit."),
    JOINS_TOTAL("Joins accepted."),
    REFUSED_JOINS_TOTAL("Joins refused for the token or a limit."),
    FORGED_PACKETS_TOTAL("Joins and leaves whose proof failed."),
    EXPIRED_MEMBERS_TOTAL("Members removed for silence.");

    private final String meaning;

    RelayFigure(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }
}
