import { FileCheck, FileOutput, FilePen } from 'lucide-react';
import { load, navigate, type Feature } from '@/shell';

export default {
  screens: { 'price-files': load(() => import('./PriceFilesScreen'), 'PriceFilesScreen') },
  actions: [
    {
      label: 'Fill my CloudBlue price file',
      icon: FilePen,
      run: () => navigate('price-files', { task: 'fill' }),
    },
    {
      label: 'Export a CloudBlue price file',
      icon: FileOutput,
      run: () => navigate('price-files', { task: 'export' }),
    },
    {
      label: 'Check a CloudBlue price file',
      icon: FileCheck,
      run: () => navigate('price-files', { task: 'check' }),
    },
  ],
} satisfies Feature;
