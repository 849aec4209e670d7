MENU:
  tea:
    price: 2
    kinds: [black, green]
  latte:
    price: 5
