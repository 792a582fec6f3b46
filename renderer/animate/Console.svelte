<!-- @component OCL and SOIL, typed at the current state. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Answer } from '../../engine/execution/script/result.ts';
  import ExplanationTree from '../diagrams/explanation/ExplanationTree.svelte';
  import CodeInput from '../editor/CodeInput.svelte';
  import CodeText from '../editor/CodeText.svelte';
  import { workbench } from '../state/workbench.svelte.ts';
  import { animateHost, type Session } from './session.svelte.ts';

  let { session }: { session: Session } = $props();

  const mostEntries = 200;

  let entries = $state.raw<readonly { line: string; answer: Answer }[]>([]);
  let draft = $state('');
  let log: HTMLElement;
  let input: CodeInput;
  /** Lines are answered in order, each in the state that those before it left. */
  let queue = Promise.resolve();

  export const focus = (): void => input.focus();

  async function answerTo(line: string): Promise<Answer> {
    const { player } = session;
    await player.whenReplayed();
    // A question is about the state that is shown, also within a step. A statement goes on from a whole one.
    const shown = line.startsWith('!') ? undefined : player.placeAt();
    const reply = await animateHost.console({ ...(shown ?? session.requirePlace()), line });
    if ('answer' in reply) return reply.answer;
    const from =
      player.settled < player.moment.step ? `, from the state before the old step ${player.moment.step}` : '';
    if (reply.isCall && !(await session.call(reply.statement))) return { ok: true, output: 'No step was taken.' };
    const changed = reply.isCall ? 'step' : await session.run('Console command', reply.statement);
    await player.whenReplayed();
    if (changed === 'start') return { ok: true, output: 'The start state is changed.' };
    return player.failure
      ? { ok: false, message: player.failure.message }
      : { ok: true, output: `Step ${player.moment.step}${from}.` };
  }

  async function run(line: string): Promise<void> {
    const answer = await answerTo(line).catch((error: Error): Answer => ({ ok: false, message: error.message }));
    entries = [...entries, { line, answer }].slice(-mostEntries);
    await tick();
    log.scrollTop = log.scrollHeight;
  }

  function submit(text: string): void {
    if (text.trim()) queue = queue.then(() => run(text.trim()));
    draft = '';
  }

  const wordsOf = ({ output, message, violations }: Answer): string | undefined => {
    if (!violations) return output?.trimEnd() ?? message;
    return violations.map((violation) => violation.message).join('\n') || 'All invariants and multiplicities hold.';
  };
</script>

<section aria-label="Console">
  <!-- It takes the focus so that the keys can scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div bind:this={log} class="log" role="log" aria-label="Console output" tabindex="0">
    {#each entries as entry (entry)}
      {@const { line, answer } = entry}
      {@const words = wordsOf(answer)}
      <pre class="line"><CodeText text={line} /></pre>
      {#if answer.type}
        <pre class="answer">{answer.value ?? ''}<span class="muted"
            >{answer.value === undefined ? '' : ' : '}{answer.type}</span
          ></pre>
      {/if}
      {#if words}<pre class={['answer', answer.ok ? 'muted' : 'error']}>{words}</pre>{/if}
      {#if answer.explanation}<ExplanationTree explanation={answer.explanation} label="Explanation of {line}" />{/if}
    {:else}
      <p class="muted">
        Type an OCL expression to see its value in the current state. <code>??</code> explains it, <code>!</code> runs a
        statement or a call, and <code>help</code> lists the rest.
      </p>
    {/each}
  </div>
  <div class="prompt">
    <CodeInput
      bind:this={input}
      bind:value={draft}
      label="Console command"
      language="command"
      placeholder="Expression, or !statement"
      problems="underline"
      context={{ snapshot: session.player.settled > 0 ? workbench.script : session.player.trace?.start }}
      history={entries.map(({ line }) => line)}
      onSubmit={submit}
    />
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .log {
    flex: 1;
    min-height: 0;
    padding: var(--space-1) var(--space-3);
    overflow: auto;
  }
  pre {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .line,
  p {
    margin-top: var(--space-1);
  }
  .line::before {
    color: var(--text-muted);
    content: '› ';
  }
  .answer {
    padding-left: 2ch;
  }
  .error {
    color: var(--fails);
  }
  .prompt {
    padding: var(--space-1) var(--space-2) var(--space-2);
  }
</style>
