<delivery>
  <supplier>Bean There</supplier>
  <item id="tea"><kilos>2</kilos></item>
  <item id="beans"><kilos>12</kilos></item>
  <item id="sugar"><kilos>5</kilos></item>
</delivery>
