import { currentProject, useProject } from '../../files/project-store';
import { useLearnt } from '../../run/run-store';
import { useAnalysis } from './analysis-store';
import { PAUSE_MILLISECONDS, ProjectChecker } from './project-checker';
import { language } from './worker';

const checker = new ProjectChecker({ client: language, currentProject, publish: useAnalysis.setState });

useProject.subscribe(({ project, generation }, previous) => {
  const before = previous.project;
  if (generation !== previous.generation) {
    useAnalysis.setState({ status: 'starting', checked: new Map(), outline: undefined });
    checkNow();
  } else if (project.openFile !== before.openFile || project.runSettings !== before.runSettings) checkNow();
  else if (project.files !== before.files) checker.checkAfter(PAUSE_MILLISECONDS);
});

language.learnt = useLearnt.getState().libraries;
useLearnt.subscribe(({ libraries }) => {
  language.learnt = libraries;
  checkNow();
});

export function checkNow(): void {
  checker.checkAfter(0);
}
