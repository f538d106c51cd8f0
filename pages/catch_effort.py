from fishcore.ui import page

a = page.start()
