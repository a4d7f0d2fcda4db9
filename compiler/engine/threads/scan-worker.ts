import { tuneFromWorker } from '../../base/tune-engine.ts';
import type { Folders } from '../../config/options.ts';
import { findDisturbed, type Inspection } from '../publish/inspect-task.ts';
import { packedScan, type FileRules } from './list-task.ts';
import { answerRequests } from './answer.ts';

tuneFromWorker();
answerRequests((request: { scan: [Folders, FileRules] } | { inspect: Inspection }) =>
  'scan' in request ? packedScan(...request.scan) : findDisturbed(request.inspect),
);
