<script>
  let rows = $state.raw([]);
  let selected = $state(0);
  let lastId = 0;

  class Line {
    id = ++lastId;
    label = $state(`row number ${lastId}`);
  }

  const create = (count) => (rows = Array.from({ length: count }, () => new Line()));
  const swap = () => (rows = rows.with(1, rows[998]).with(998, rows[1]));
  const remove = (id) => (rows = rows.filter((row) => row.id !== id));
  function update() {
    for (let at = 0; at < rows.length; at += 10) rows[at].label += " !!!";
  }
</script>

<div><button id="create" onclick={() => create(1000)}>Create</button
  ><button id="many" onclick={() => create(10000)}>Many</button
  ><button id="update" onclick={update}>Update</button
  ><button id="swap" onclick={swap}>Swap</button
  ><button id="clear" onclick={() => create(0)}>Clear</button
  ><table><tbody>
    {#each rows as row (row)}
      <tr class={row.id === selected ? "chosen" : undefined}
        ><td>{row.id}</td
        ><td><b onclick={() => (selected = row.id)}>{row.label}</b></td
        ><td><i onclick={() => remove(row.id)}>x</i></td
        ><td></td
      ></tr>
    {/each}
  </tbody></table></div>
