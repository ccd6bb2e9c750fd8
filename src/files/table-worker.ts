import { serve } from '../worker/serve.js';
import { TABLE_TASKS } from './table-tasks.js';

serve(TABLE_TASKS, { transfer: true });
