import { simulateKind } from '../../../engine/questions/simulate/kind.ts';
import { questionView } from '../answer/view.ts';
import { searchTabs } from '../search/tabs.ts';
import SimulationForm from './SimulationForm.svelte';

export default questionView(simulateKind, { form: SimulationForm, views: (_, result) => searchTabs(result) });
