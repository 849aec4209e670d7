import { Eye, GraduationCap, ListChecks, Send } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../widgets/Button';
import { Notice } from '../../widgets/Notice';
import { COURSE_COMMANDS } from '../course-commands';

const BUTTONS = [
  { label: 'Take the course', icon: GraduationCap, command: COURSE_COMMANDS.takeCourse },
  { label: 'Preview', icon: Eye, command: COURSE_COMMANDS.previewCourse },
  { label: 'Verify', icon: ListChecks, command: COURSE_COMMANDS.verifyCourse },
  { label: 'Hand out', icon: Send, command: COURSE_COMMANDS.handOutCourse },
];

/** Both a teacher and a learner who has opened the course's zip see it. */
export function CourseBar(): ReactElement {
  const actions = BUTTONS.map(({ label, icon, command }) => (
    <Button key={label} variant="quiet" icon={icon} onPress={command.perform}>
      {label}
    </Button>
  ));
  return (
    <Notice actions={actions}>
      <strong>This project is a course.</strong>
    </Notice>
  );
}
