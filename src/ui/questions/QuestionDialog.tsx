import { type ReactElement, type ReactNode, useState } from 'react';
import type { Answer, Question } from '../../engine/host';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { Dialog } from '../widgets/Dialog';
import { TextField } from '../widgets/TextField';
import styles from './QuestionDialog.module.css';
import { useQuestions } from './question-store';

interface QuestionProps<Kind extends Question['kind'] = Question['kind']> {
  readonly question: Extract<Question, { kind: Kind }>;
  readonly answer: (answer: Answer | undefined) => void;
}

/** What the Dialogs library asks. */
export function QuestionDialog(): ReactElement | null {
  const open = useQuestions((state) => state.open[0]);
  return open ? <QuestionOfKind key={open.number} question={open.question} answer={open.answer} /> : null;
}

function QuestionOfKind({ question, answer }: QuestionProps): ReactElement {
  switch (question.kind) {
    case 'pause':
      return <Pause question={question} answer={answer} />;
    case 'verdict':
      return <Verdict question={question} answer={answer} />;
    case 'text':
      return <Text question={question} answer={answer} />;
    case 'choice':
      return <Choice question={question} answer={answer} />;
    case 'choices':
      return <Choices question={question} answer={answer} />;
  }
}

function Pause({ question, answer }: QuestionProps<'pause'>): ReactElement {
  const button = (
    <Button variant="primary" autoFocus onPress={() => answer(true)}>
      OK
    </Button>
  );
  return <Frame title="The run is paused" message={question.message} buttons={button} onClose={() => answer(true)} />;
}

function Verdict({ question, answer }: QuestionProps<'verdict'>): ReactElement {
  const buttons = (
    <>
      <Button onPress={() => answer(false)}>Fail</Button>
      <Button variant="primary" autoFocus onPress={() => answer(true)}>
        Pass
      </Button>
    </>
  );
  return <Frame title="Manual step" message={question.message} buttons={buttons} onClose={() => answer(undefined)} />;
}

function Text({ question, answer }: QuestionProps<'text'>): ReactElement {
  const [text, setText] = useState(question.initial);
  return (
    <Form title="The run asks for a value" message={question.message} value={text} answer={answer}>
      <TextField
        label="Value"
        hideLabel
        autoFocus
        type={question.hidden ? 'password' : 'text'}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={setText}
      />
    </Form>
  );
}

function Choice({ question, answer }: QuestionProps<'choice'>): ReactElement {
  const [chosen, setChosen] = useState(question.initial);
  return (
    <Form title="The run asks for a choice" message={question.message} value={chosen} answer={answer}>
      <div className={styles.options}>
        {[...new Set(question.options)].map((option) => (
          <Checkbox
            key={option}
            group="choice"
            label={option}
            checked={option === chosen}
            onChange={() => setChosen(option)}
          />
        ))}
      </div>
    </Form>
  );
}

function Choices({ question, answer }: QuestionProps<'choices'>): ReactElement {
  const [chosen, setChosen] = useState<string[]>([]);
  const options = [...new Set(question.options)];
  const choose = (option: string, checked: boolean): void =>
    setChosen(options.filter((other) => (other === option ? checked : chosen.includes(other))));
  return (
    <Form title="The run asks for choices" message={question.message} value={chosen} answer={answer}>
      <div className={styles.options}>
        {options.map((option) => (
          <Checkbox
            key={option}
            label={option}
            checked={chosen.includes(option)}
            onChange={(on) => choose(option, on)}
          />
        ))}
      </div>
    </Form>
  );
}

interface Wording {
  readonly title: string;
  readonly message: string;
  readonly children?: ReactNode;
}

interface FormProps extends Wording, Pick<QuestionProps, 'answer'> {
  /** `undefined` while there is nothing to send yet. */
  readonly value: Answer | undefined;
}

function Form({ value, answer, ...wording }: FormProps): ReactElement {
  const cancel = (): void => answer(undefined);
  const buttons = (
    <>
      <Button onPress={cancel}>Cancel</Button>
      <Button variant="primary" type="submit" isDisabled={value === undefined}>
        OK
      </Button>
    </>
  );
  return <Frame {...wording} buttons={buttons} onSubmit={() => answer(value)} onClose={cancel} />;
}

interface FrameProps extends Wording {
  readonly buttons: ReactNode;
  readonly onSubmit?: () => void;
  readonly onClose: () => void;
}

/** The dialog covers the top bar, so it has a Stop of its own: a loop may never stop asking. */
function Frame({ message, buttons, children, ...dialog }: FrameProps): ReactElement {
  const stopRun = useQuestions(({ open }) => open[0]?.stopRun);
  const footer = (
    <>
      <Button variant="quiet" onPress={stopRun}>
        Stop the run
      </Button>
      {buttons}
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      <p className={styles.message}>{message}</p>
      {children}
    </Dialog>
  );
}
