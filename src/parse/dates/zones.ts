/** Hours ahead of UTC. Names that are in wide use for several zones, such as `IST`, `BST` and `CST`, are left out. */
const NAMED_ZONES = new Map(
  Object.entries({
    z: 0,
    pst: -8,
    pdt: -7,
    mst: -7,
    mdt: -6,
    cdt: -5,
    est: -5,
    edt: -4,
    cet: 1,
    cest: 2,
    eet: 2,
    eest: 3,
    jst: 9,
  }),
);

const STATED = /^(?:gmt|utc?)? ?(?:([+-])(\d\d?):?(?:([0-5]\d)(?::([0-5]\d))?)?)?$/;

/** The minutes ahead of UTC that `UTC`, `+0530`, `GMT-8` or `+00:09:21` states. An empty zone is UTC. */
function statedOffset(zone: string): number | undefined {
  const match = STATED.exec(zone);
  if (match === null) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const distance = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / 60;
  // Negating would turn `-00:00` into a negative zero.
  return sign === '-' ? 0 - distance : distance;
}

/** The minutes ahead of UTC of a zone that is stated, or has a name that settles it. */
export function offsetOf(zone: string): number | undefined {
  const hours = NAMED_ZONES.get(zone);
  return hours === undefined ? statedOffset(zone) : hours * 60;
}
