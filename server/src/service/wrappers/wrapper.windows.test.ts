import { describeWrappers } from '../../testing/run-wrappers';
import { windowsPwsh } from '../../testing/windows';

describeWrappers(windowsPwsh);
