// The environment variables in which the services name a file or folder.

/** The files through which a step talks to GitHub's runner. */
export const commandFiles = ['GITHUB_ENV', 'GITHUB_OUTPUT', 'GITHUB_PATH', 'GITHUB_STATE', 'GITHUB_STEP_SUMMARY'];

/** Azure's names for the folder of the repository. */
export const sourceFolders = ['Build.SourcesDirectory', 'Build.Repository.LocalPath', 'System.DefaultWorkingDirectory'];

/** Azure's other folders, each with all its names. */
export const agentFolders = [
  ['Pipeline.Workspace', 'Agent.BuildDirectory'],
  ['Build.ArtifactStagingDirectory', 'Build.StagingDirectory'],
  ['Agent.HomeDirectory'],
  ['Agent.TempDirectory'],
  ['Agent.ToolsDirectory'],
  ['Agent.WorkFolder'],
  ['Build.BinariesDirectory'],
  ['Common.TestResultsDirectory'],
  ['System.ArtifactsDirectory'],
] as const;

export const azureFolders: readonly string[] = [...sourceFolders, ...agentFolders.flat()];

/** How Azure's agent passes a variable of the pipeline to a step. */
export function environmentNameOf(variable: string): string {
  return variable.toUpperCase().replace(/[. ]/g, '_');
}

export const serviceVariables: readonly string[] = [
  ...commandFiles,
  ...['GITHUB_WORKSPACE', 'GITHUB_ACTION_PATH', 'GITHUB_EVENT_PATH', 'RUNNER_TEMP', 'RUNNER_TOOL_CACHE'],
  ...azureFolders.map(environmentNameOf),
];
