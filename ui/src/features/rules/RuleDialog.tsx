import type { DialogProps } from '@/shell';
import { RuleForm } from './RuleForm';

/** A new rule, from anywhere: for the grid's selected rows, a family or a customer. */
export function RuleDialog({ params, onClose }: DialogProps<'rule'>) {
  return <RuleForm start={params} onClose={onClose} />;
}
