import type { Folders } from '../options.ts';
import { findDisturbed, type Inspection } from '../publish/inspect-task.ts';
import { packedSurvey } from '../sources/survey-task.ts';
import { answerRequests } from './answer.ts';

answerRequests((request: { survey: Folders } | { inspect: Inspection }) =>
  'survey' in request ? packedSurvey(request.survey) : findDisturbed(request.inspect),
);
