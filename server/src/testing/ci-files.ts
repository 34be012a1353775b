import { workspaceWith } from './analysis-cases';

export const workflowName = '.github/workflows/ci.yml';
export const pipelineName = 'azure-pipelines.yml';

/** A workflow of one job that checks out and then takes `steps`, which are written at the margin. `job` holds its other keys. */
export function workflow(steps, job = 'runs-on: windows-latest') {
  return `on: push\njobs:\n build:\n  ${job.replaceAll('\n', '\n  ')}\n  steps:\n  - uses: actions/checkout@v4\n${steps.replace(/^(?=.)/gm, '  ')}\n`;
}

export function pipeline(steps, head = 'pool:\n  vmImage: windows-latest') {
  return `${head}\nsteps:\n${steps}\n`;
}

/** A workspace with one CI file, which is named for its service. */
export function openCiFile(text, files = {}, name = /^on:/m.test(text) ? workflowName : pipelineName) {
  const workspace = workspaceWith({ ...files, [name]: text }, []);
  const path = `/repo/${name}`;
  return { workspace, path, units: workspace.project.unitsOf(path) };
}
