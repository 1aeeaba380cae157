<script>
  const { rows } = $props();
</script>

<table><tbody>
  {#each rows as row}
    <tr title={row.label}><td>{row.id}</td><td><b>{row.label}</b></td></tr>
  {/each}
</tbody></table>
