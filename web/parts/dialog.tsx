import { Button, Modal, type ButtonProps, type ModalProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';
import { WORDS } from '../language/words';

/** A dialog whose close button has a name. */
export function Dialog(props: ModalProps): ReactNode {
  return <Modal closeButtonProps={{ 'aria-label': useLanguage().say(WORDS.close) }} {...props} />;
}

interface Props {
  /** The button's words, and the dialog's title. */
  readonly words: Label;
  readonly size?: ModalProps['size'];
  readonly button?: ButtonProps;
  readonly children: (close: () => void) => ReactNode;
}

/** A button that opens a dialog. For one that makes a single change, use `Action`. */
export function DialogButton({ words, size, button, children }: Props): ReactNode {
  const { say } = useLanguage();
  const [opened, setOpened] = useState(false);
  const close = (): void => setOpened(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)} {...button}>
        {say(words)}
      </Button>
      <Dialog opened={opened} onClose={close} title={say(words)} size={size}>
        {opened && children(close)}
      </Dialog>
    </>
  );
}
