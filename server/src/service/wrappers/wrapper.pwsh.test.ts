import { localPwsh } from '../../testing/pwsh';
import { describeWrappers } from '../../testing/run-wrappers';

describeWrappers(localPwsh);
