import { badInput } from '../../platform/errors.js';

/** Returns an address with its checksum, so that equal addresses are equal strings. */
export async function checkAddress(field: string, text: string): Promise<string> {
  const digits = /^0x([\da-f]{40})$/i.exec(text.trim())?.[1];
  if (!digits) throw badInput(field, `"${field}" must be an address: 0x and 40 hexadecimal digits.`);
  // Loaded on first use, since it would add to every start.
  const { getAddress } = await import('viem/utils');
  const address = getAddress(`0x${digits.toLowerCase()}`);
  const hasChecksum = digits !== digits.toLowerCase() && digits !== digits.toUpperCase();
  if (hasChecksum && address !== `0x${digits}`)
    throw badInput(
      field,
      `The checksum of 0x${digits} is wrong, so it may have a typing error. Copy it again.`,
    );
  return address;
}
