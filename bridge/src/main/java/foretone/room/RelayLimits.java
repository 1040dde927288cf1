package foretone.room;

/**
 * How much a relay gives. The rates are for each member: once for events, and once more for audio and video together.
 *
 * @param roomsPerHost in how many rooms one IPv4 address, or one IPv6 /64, may have members
 */
public record RelayLimits(int rooms, int roomsPerHost, int packetsPerSecond, int bytesPerSecond) {
    public static final RelayLimits DEFAULT = new RelayLimits(100, 8, 4000, 2_000_000);
}
