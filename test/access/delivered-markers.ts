/** The marker test's part for webhooks, and for mail with its PDF. */
import type { Client } from '../support/client';
import type { TestHub } from '../support/hub';
import { pagesIn, squeezed } from '../support/pdf';
import { newAddress, type Mail, type useReceivers } from '../support/receivers';
import { expectNoWithheldParts, expectParts } from './count-markers';
import { blocksOf, IN_TEXT, markedIn } from './format-markers';

/** The blocks with no marker of words or digits. */
const UNMARKED = [3, 11, 13, 49, 50];

/** What the patterns of the text formats look for, from how paper writes it. */
function asInText(printed: string): string {
  return squeezed(printed)
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(/(?<=Jun|06\/)204[34]/g, '$&-');
}

export type Delivered = Awaited<ReturnType<typeof deliverTo>>;

/** Gives an agency a webhook and a mailbox for one incident. */
export async function deliverTo(
  hub: TestHub,
  { receiver, mailServer }: ReturnType<typeof useReceivers>,
  member: Client,
  incidentId: string,
) {
  const administrator = await hub.colleagueOf(member, { administrator: true });
  const endpoint = await receiver.webhookOf(administrator, incidentId);
  const address = newAddress();
  await administrator.call('addMailbox', { input: { address, language: 'en', filter: { ids: [incidentId] } } });

  return {
    async webhookCopy(number: number) {
      const { event } = (await endpoint.called(number))[number - 1]!;
      return { webhook: blocksOf(event.data) };
    },

    async expectMailToShow(number: number, withheld: number[]): Promise<void> {
      const { subject, text, attachments } = (await mailServer.to(address, number))[number - 1] as Mail;
      const allowed = (blocks: number[]) => blocks.filter((block) => !withheld.includes(block));

      // A first mail has the whole report, and a later one only what has changed for this reader.
      const inText = markedIn(`${subject}\n${text}`);
      expect(inText).toEqual(allowed(number === 1 ? IN_TEXT : inText));

      const pages = await pagesIn(new Uint8Array(attachments[0]!.content as ArrayBuffer));
      const printed = asInText(pages.map((page) => page.text).join(' '));
      const onPaper = markedIn(printed);
      expectParts(['PDF'], printed, withheld);
      expectNoWithheldParts(['mail'], `${subject}\n${text}`, withheld);
      // Block 6 is the start, which is part of the incident's identity too.
      const blocks = Array.from({ length: 53 }, (_, index) => index + 1).filter((block) => block !== 6);
      expect(onPaper).toEqual(allowed(blocks.filter((block) => !UNMARKED.includes(block))));
    },
  };
}
