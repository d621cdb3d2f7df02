import { isIP } from 'node:net';
import ipaddr, { type IPv4, type IPv6 } from 'ipaddr.js';

type Address = IPv4 | IPv6;

/** The only part of IPv6 that is routed on the internet. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** IPv4-mapped and NAT64 addresses: a connection to one goes to the IPv4 address in its last four bytes. */
const CARRYING_IPV4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((range) => ipaddr.parseCIDR(range));

function isWithin(address: Address, [network, bits]: [Address, number]): boolean {
  return address.kind() === network.kind() && address.match(network, bits);
}

function realTarget(address: Address): Address {
  const carries = CARRYING_IPV4.some((range) => isWithin(address, range));
  return carries ? ipaddr.fromByteArray(address.toByteArray().slice(-4)) : address;
}

/** Whether the text is a CIDR in plain notation. The library alone would also take `010.1/8`, and read it as octal. */
export function isRange(text: string): boolean {
  return isIP(text.split('/')[0] ?? '') !== 0 && ipaddr.isValidCIDR(text);
}

/** Whether a webhook may connect to this IP address: one on the public internet, or one in an `allowed` range. */
export function mayConnectTo(text: string, allowed: readonly string[]): boolean {
  if (isIP(text) === 0 || !ipaddr.isValid(text)) return false;
  const address = realTarget(ipaddr.parse(text));
  if (allowed.some((range) => isWithin(address, ipaddr.parseCIDR(range)))) return true;
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || isWithin(address, GLOBAL_IPV6));
}
